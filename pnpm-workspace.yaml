packages:
  - packages/*
  - test
  - examples

allowBuilds:
  node: true
  esbuild: true
  "@google/genai": false
  protobufjs: false
