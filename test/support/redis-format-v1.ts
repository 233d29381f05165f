// What format v1 held after `playFixedTraffic`, with facts about that run. Once released, this file never changes:
// workers of different releases share one Redis, so each must read these records to the same effect.
export const PINNED = {
  now: 1797732000000,
  responseId: 'resp_sim14',
  chatConversation: 'S5pRL9qVuivA',
  storedConversation: 'HUtmEKtVw4xB',
  chatTokens: 8644,
  routingKey: 'cg-J0AUkTyItBaA2X0be3aNPO',
  records: {
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:family:H_H0C0WsKcCnC3aKZJyIsY':
      '{"requests":40,"reuse":{"system":{"opened":1,"returned":1,"gaps":[1,0,0,0,0,0,0,0,0,0],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000},"tail:opening":{"opened":3.527199074074074,"returned":4,"gaps":[3.852484375,0,0,0,0,0,0,0,0,0],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000},"system+":{"opened":11.596886473328706,"returned":10.596886473328706,"gaps":[24.716057756196992,0,0,0,0,0,0,0,0,0],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000},"tail:opening+":{"opened":11.47664900519309,"returned":10.320548069852489,"gaps":[22.208699557928078,0,0,0,0,0,0,0,0,0],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000}}}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:family:hOQCanKcnrTUEvHzzDACuU':
      '{"requests":0,"reuse":{"system":{"opened":1,"returned":1,"gaps":[1,0,0,0,0,0,0,0,0,0],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000},"tail:opening":{"opened":3.527199074074074,"returned":4,"gaps":[3.852484375,0,0,0,0,0,0,0,0,0],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000},"system+":{"opened":5.473785860875342,"returned":5.473785860875342,"gaps":[6.496336260009765,0,0,0,0,0,0,0,0,0],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000},"tail:opening+":{"opened":3.527199074074074,"returned":4,"gaps":[3.852484375,0,0,0,0,0,0,0,0,0],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000}}}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:family:k2fTKN2ADbtsARXL5Glqj1':
      '{"requests":0,"reuse":{"tail:opening":{"opened":1,"returned":0,"gaps":[],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000}}}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:family:qp7dHub5EiLt6Kcozto79U':
      '{"requests":1,"reuse":{"tail:opening":{"opened":1,"returned":0,"gaps":[],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000}}}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:prefix:2uptelJpw0V2sh3rz7_G8K':
      '{"family":"H_H0C0WsKcCnC3aKZJyIsY","kind":"tail:opening","seenAt":1797732000000,"uses":10,"watched":true,"young":false,"forks":0,"tip":true,"until":1797732300000,"long":false,"tokens":3268,"conversation":"2uptelJpw0V2","routingKey":"cg-J0AUkTyItBaA2X0be3aNPO"}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:prefix:DgjLLX-f7mLUtqXgahwjte':
      '{"family":"qp7dHub5EiLt6Kcozto79U","kind":"tail:opening","seenAt":1797732000000,"uses":1,"watched":true,"young":true,"forks":0,"tip":true,"until":1797733800000,"long":false,"tokens":2855,"conversation":"HUtmEKtVw4xB","heldMarkers":0}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:prefix:HUtmEKtVw4xBAGoLkBglfm':
      '{"family":"qp7dHub5EiLt6Kcozto79U","kind":"tail:opening","seenAt":1797732000000,"uses":1,"watched":true,"young":true,"forks":0,"tip":true,"until":1797733800000,"long":false,"tokens":2855,"conversation":"HUtmEKtVw4xB"}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:prefix:_USX9M2CcFguSXN7guy7Ge':
      '{"family":"H_H0C0WsKcCnC3aKZJyIsY","kind":"tail:opening","seenAt":1797732000000,"uses":10,"watched":true,"young":false,"forks":0,"tip":true,"until":1797732300000,"long":false,"tokens":3268,"conversation":"_USX9M2CcFgu","routingKey":"cg-J0AUkTyItBaA2X0be3aNPO"}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:prefix:rDOy2vtV1V7Qmmwm5Pef4W':
      '{"family":"H_H0C0WsKcCnC3aKZJyIsY","kind":"tail:opening","seenAt":1797732000000,"uses":10,"watched":true,"young":false,"forks":0,"tip":true,"until":1797732300000,"long":false,"tokens":3268,"conversation":"rDOy2vtV1V7Q","routingKey":"cg-J0AUkTyItBaA2X0be3aNPO"}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:prefix:vSbXwJYnXm5He0qnn9AnMl':
      '{"family":"H_H0C0WsKcCnC3aKZJyIsY","kind":"system","seenAt":1797732000000,"uses":40,"watched":true,"young":false,"forks":3,"tip":false,"until":1797732300000,"long":false,"tokens":2863}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:prefix:yAj_ObxZwIIfEthbrdi9nr':
      '{"family":"H_H0C0WsKcCnC3aKZJyIsY","kind":"tail:opening","seenAt":1797732000000,"uses":10,"watched":true,"young":false,"forks":0,"tip":true,"until":1797732300000,"long":false,"tokens":3268,"conversation":"yAj_ObxZwIIf","routingKey":"cg-J0AUkTyItBaA2X0be3aNPO"}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:rate:ynh1pH56vc_BIC5yhXZ8qAcg-J0AUkTyItBaA2X0be3aNPO':
      '{"perMinute":40,"at":1797732000000}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:request:fH_H0C0WsKcCnC3aKZJyIsY':
      '{"at":1797732000000,"model":"gpt-4o","conversation":"rDOy2vtV1V7Q","until":1797732300000,"parts":[["MQ0e-4CwiVo",0,"model",""],["SM9W6W202mP",2912]]}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:request:fqp7dHub5EiLt6Kcozto79U':
      '{"at":1797732000000,"model":"gpt-5.6-terra","conversation":"HUtmEKtVw4xB","until":1797733800000,"parts":[["MC_4hncQJas",0,"model",""]]}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:request:oA8XQFAQpWRKCslJhdR73kO':
      '{"at":1797732000000,"model":"gpt-5.6-terra","conversation":"HUtmEKtVw4xB","until":1797733800000,"parts":[["MC_4hncQJas",0,"model",""],["uA8XQFAQpWR",2912]]}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:request:oJKO2Wg9TeDOkwpNBLkAvXA':
      '{"at":1797732000000,"model":"gpt-4o","conversation":"2uptelJpw0V2","until":1797732300000,"parts":[["MQ0e-4CwiVo",0,"model",""],["SM9W6W202mP",2912],["uJKO2Wg9TeD",412]]}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:request:oN9rnpJuDIgU0-sdecTpfmD':
      '{"at":1797732000000,"model":"gpt-4o","conversation":"rDOy2vtV1V7Q","until":1797732300000,"parts":[["MQ0e-4CwiVo",0,"model",""],["SM9W6W202mP",2912],["uN9rnpJuDIg",412]]}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:request:ohCt64mWbF2jEkRKUJHK3s2':
      '{"at":1797732000000,"model":"gpt-4o","conversation":"_USX9M2CcFgu","until":1797732300000,"parts":[["MQ0e-4CwiVo",0,"model",""],["SM9W6W202mP",2912],["uhCt64mWbF2",412]]}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:request:orob7F5wWSJZHGX0jOEDc5W':
      '{"at":1797732000000,"model":"gpt-4o","conversation":"yAj_ObxZwIIf","until":1797732300000,"parts":[["MQ0e-4CwiVo",0,"model",""],["SM9W6W202mP",2912],["urob7F5wWSJ",412]]}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:request:pA8XQFAQpWRKCslJhdR73kO':
      '{"at":1797732000000,"model":"gpt-5.6-terra","conversation":"HUtmEKtVw4xB","until":1797733800000,"parts":[["MC_4hncQJas",0,"model",""],["uA8XQFAQpWR",2912]]}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:request:pJKO2Wg9TeDOkwpNBLkAvXA':
      '{"at":1797732000000,"model":"gpt-4o","conversation":"2uptelJpw0V2","until":1797732300000,"parts":[["MQ0e-4CwiVo",0,"model",""],["SM9W6W202mP",2912],["uJKO2Wg9TeD",412]]}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:request:pN9rnpJuDIgU0-sdecTpfmD':
      '{"at":1797732000000,"model":"gpt-4o","conversation":"rDOy2vtV1V7Q","until":1797732300000,"parts":[["MQ0e-4CwiVo",0,"model",""],["SM9W6W202mP",2912],["uN9rnpJuDIg",412]]}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:request:phCt64mWbF2jEkRKUJHK3s2':
      '{"at":1797732000000,"model":"gpt-4o","conversation":"_USX9M2CcFgu","until":1797732300000,"parts":[["MQ0e-4CwiVo",0,"model",""],["SM9W6W202mP",2912],["uhCt64mWbF2",412]]}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:request:prob7F5wWSJZHGX0jOEDc5W':
      '{"at":1797732000000,"model":"gpt-4o","conversation":"yAj_ObxZwIIf","until":1797732300000,"parts":[["MQ0e-4CwiVo",0,"model",""],["SM9W6W202mP",2912],["urob7F5wWSJ",412]]}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:request:rDgjLLX-f7mLUtqXgahwjte':
      '{"at":1797732000000,"model":"gpt-5.6-terra","conversation":"HUtmEKtVw4xB","until":1797733800000,"parts":[["MC_4hncQJas",0,"model",""]]}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:scale:7z3Ls_N880aM5emkxLDHlP': '{"scale":0.9814254050510411}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:scale:H_H0C0WsKcCnC3aKZJyIsY': '{"scale":0.9830990537657934}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:scale:qp7dHub5EiLt6Kcozto79U': '{"scale":0.9814254050510411}',
    'cacheguardian:v1:{a7eWBfX5J6u1Wvgyidld3-}:scale:ynh1pH56vc_BIC5yhXZ8qA': '{"scale":0.9830990537657934}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:family:CEY4A4LLgnTdlt2hbNQ7IT':
      '{"requests":12,"reuse":{"system":{"opened":1,"returned":1,"gaps":[1,0,0,0,0,0,0,0,0,0],"typicalGapMs":0,"firstAt":1797726000000,"lastAt":1797726000000},"tail:opening":{"opened":1.9166666666666665,"returned":2,"gaps":[0,0,0,5.925,0,0,0,0,0,0],"typicalGapMs":1200000.0000000005,"firstAt":1797726000000,"lastAt":1797726000000},"system+":{"opened":9.113759484310698,"returned":8.113759484310698,"gaps":[4.530032995312652,0,0,7.585523813014433,0,0,0,0,0,0],"typicalGapMs":5241.391047156786,"firstAt":1797726000000,"lastAt":1797732000000},"tail:opening+":{"opened":1.9166666666666665,"returned":2,"gaps":[0,0,0,5.925,0,0,0,0,0,0],"typicalGapMs":1200000.0000000005,"firstAt":1797727200000,"lastAt":1797727200000},"history:continued":{"opened":8.407692740483538,"returned":7.054398148148148,"gaps":[0,0,0,13.59720431743962,0,0,0,0,0,0],"typicalGapMs":1200000.0000000026,"firstAt":1797727200000,"lastAt":1797732000000},"tail:continued":{"opened":8.407692740483538,"returned":6.760464891975308,"gaps":[0,0,0,13.59720431743962,0,0,0,0,0,0],"typicalGapMs":1200000.0000000026,"firstAt":1797727200000,"lastAt":1797732000000},"tail:continued+":{"opened":6.990210262345679,"returned":5.513888888888888,"gaps":[0,0,0,11.586600404730902,0,0,0,0,0,0],"typicalGapMs":1200000.0000000005,"firstAt":1797728400000,"lastAt":1797732000000},"history:continued+":{"opened":6.990210262345679,"returned":5.284143518518518,"gaps":[0,0,0,11.586600404730902,0,0,0,0,0,0],"typicalGapMs":1200000.0000000005,"firstAt":1797728400000,"lastAt":1797732000000}}}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:family:iyrLFaZlnrY4J92zxJv9ti':
      '{"requests":0,"reuse":{"tools":{"opened":1,"returned":0,"gaps":[],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000},"system":{"opened":1,"returned":0,"gaps":[],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000},"preamble":{"opened":1,"returned":0,"gaps":[],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000},"history:detached":{"opened":1,"returned":0,"gaps":[],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000},"tail:detached":{"opened":1,"returned":0,"gaps":[],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000}}}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:family:odpJoMgF6V0EAJsVcIVR-h':
      '{"requests":0,"reuse":{"system":{"opened":1,"returned":1,"gaps":[1,0,0,0,0,0,0,0,0,0],"typicalGapMs":0,"firstAt":1797726000000,"lastAt":1797726000000},"tail:opening":{"opened":1.9166666666666665,"returned":2,"gaps":[0,0,0,5.925,0,0,0,0,0,0],"typicalGapMs":1200000.0000000005,"firstAt":1797726000000,"lastAt":1797726000000},"system+":{"opened":6.284143518518518,"returned":6.284143518518518,"gaps":[2.7829550683593745,0,0,6.884660413893479,0,0,0,0,0,0],"typicalGapMs":21339.579492667595,"firstAt":1797726000000,"lastAt":1797729600000},"tail:opening+":{"opened":1.9166666666666665,"returned":2,"gaps":[0,0,0,5.925,0,0,0,0,0,0],"typicalGapMs":1200000.0000000005,"firstAt":1797727200000,"lastAt":1797727200000},"history:continued":{"opened":5.4438657407407405,"returned":5.833333333333333,"gaps":[0,0,0,11.586600404730902,0,0,0,0,0,0],"typicalGapMs":1200000.0000000005,"firstAt":1797727200000,"lastAt":1797729600000},"tail:continued":{"opened":5.4438657407407405,"returned":5.673611111111111,"gaps":[0,0,0,11.586600404730902,0,0,0,0,0,0],"typicalGapMs":1200000.0000000005,"firstAt":1797727200000,"lastAt":1797729600000},"tail:continued+":{"opened":3.756944444444444,"returned":4,"gaps":[0,0,0,9.187453125,0,0,0,0,0,0],"typicalGapMs":1200000.0000000005,"firstAt":1797728400000,"lastAt":1797729600000},"history:continued+":{"opened":3.756944444444444,"returned":3.9166666666666665,"gaps":[0,0,0,9.187453125,0,0,0,0,0,0],"typicalGapMs":1200000.0000000005,"firstAt":1797728400000,"lastAt":1797729600000}}}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:family:ymX-PMVX2byUxU24U0RvnL':
      '{"requests":1,"reuse":{"tools":{"opened":1,"returned":0,"gaps":[],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000},"system":{"opened":1,"returned":0,"gaps":[],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000},"preamble":{"opened":1,"returned":0,"gaps":[],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000},"history:detached":{"opened":1,"returned":0,"gaps":[],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000},"tail:detached":{"opened":1,"returned":0,"gaps":[],"typicalGapMs":0,"firstAt":1797732000000,"lastAt":1797732000000}}}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:order:E5Xg9Qqaa-vgF9jKpg1U1P': '{"order":"2,0,1;"}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:order:ETPP3J-7xYbeWhd3nfiHU_': '{"order":"2,0,1;"}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:006xss1TAnpsMf8CQvJsje':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"history:continued","seenAt":1797732000000,"uses":3,"watched":false,"young":false,"forks":0,"tip":false,"until":1797733200000,"long":true,"tokens":6378}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:0e2l6GllPMyXdfkB7STfzx':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"history:continued","seenAt":1797732000000,"uses":1,"watched":true,"young":false,"forks":0,"tip":false,"until":1797735600000,"long":true,"tokens":8168}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:0xcWNdnCDOrjeg0FNJoito':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"history:continued","seenAt":1797730800000,"uses":3,"watched":false,"young":false,"forks":0,"tip":false,"until":1797732000000,"long":true,"tokens":5483}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:AO691KRFG3NcssCDE3OjLe':
      '{"family":"ymX-PMVX2byUxU24U0RvnL","kind":"history:detached","seenAt":1797732000000,"uses":1,"watched":true,"young":true,"forks":0,"tip":false,"until":1797732300000,"long":false,"tokens":4307}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:ARaM-jOuRZZgpBCWgU3QYR':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"tail:continued","seenAt":1797732000000,"uses":1,"watched":true,"young":false,"forks":0,"tip":true,"until":1797735600000,"long":true,"tokens":8641,"conversation":"S5pRL9qVuivA"}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:AZwrs87SiEIrv15NO3i8GC':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"tail:continued","seenAt":1797729600000,"uses":3,"watched":false,"young":true,"forks":0,"tip":false,"until":1797732000000,"long":true,"tokens":5061,"conversation":"wLxt1HISf7eO"}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:CkyRm-A859vRTJ833M5-zk':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"tail:continued","seenAt":1797732000000,"uses":2,"watched":true,"young":false,"forks":0,"tip":false,"until":1797735600000,"long":true,"tokens":7746,"conversation":"wLxt1HISf7eO"}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:GoEU3Vxvu8z4Ook8GHKWdS':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"tail:continued","seenAt":1797732000000,"uses":3,"watched":false,"young":false,"forks":0,"tip":false,"until":1797734400000,"long":true,"tokens":6851,"conversation":"wLxt1HISf7eO"}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:HVjXBEC2DCaGM9a7aLROMw':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"history:continued","seenAt":1797732000000,"uses":3,"watched":false,"young":false,"forks":0,"tip":false,"until":1797733200000,"long":true,"tokens":6378}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:JZXeon9oYYaPrlPeBmplj9':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"tail:continued","seenAt":1797729600000,"uses":3,"watched":false,"young":true,"forks":0,"tip":false,"until":1797732000000,"long":true,"tokens":5061,"conversation":"S5pRL9qVuivA"}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:MK52xJ4YyHUk3EgatN4oj8':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"tail:continued","seenAt":1797732000000,"uses":3,"watched":false,"young":false,"forks":0,"tip":false,"until":1797734400000,"long":true,"tokens":6851,"conversation":"S5pRL9qVuivA"}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:Pv-GkLXXVe8DN-3mkIjyJO':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"tail:continued","seenAt":1797732000000,"uses":1,"watched":true,"young":false,"forks":0,"tip":true,"until":1797735600000,"long":true,"tokens":8641,"conversation":"wLxt1HISf7eO"}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:S5pRL9qVuivAB2Dd-Qo8Fn':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"tail:opening","seenAt":1797728400000,"uses":3,"watched":false,"young":true,"forks":0,"tip":false,"until":1797730800000,"long":true,"tokens":4166,"conversation":"S5pRL9qVuivA"}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:UL0lBvmbDFrmOZvPgENpKo':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"history:continued","seenAt":1797729600000,"uses":3,"watched":false,"young":true,"forks":0,"tip":false,"until":1797730800000,"long":true,"tokens":4587}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:_7UrxTHHaLZHGRxNFyX5kR':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"history:continued","seenAt":1797730800000,"uses":3,"watched":false,"young":false,"forks":0,"tip":false,"until":1797732000000,"long":true,"tokens":5483}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:cpytOMyQ4xrd_4ths-dGrc':
      '{"family":"ymX-PMVX2byUxU24U0RvnL","kind":"preamble","seenAt":1797732000000,"uses":1,"watched":true,"young":true,"forks":0,"tip":false,"until":1797732300000,"long":false,"tokens":4274}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:ds1irt0-WHED8RWlVlYeCf':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"system","seenAt":1797732000000,"uses":12,"watched":true,"young":false,"forks":1,"tip":false,"until":1797735600000,"long":true,"tokens":3690}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:hVqje2AT_tdOYIRFH4CSF8':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"tail:continued","seenAt":1797730800000,"uses":3,"watched":false,"young":false,"forks":0,"tip":false,"until":1797733200000,"long":true,"tokens":5956,"conversation":"S5pRL9qVuivA"}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:k9jN6hWfTfqgy0Z9pWekuE':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"tail:continued","seenAt":1797730800000,"uses":3,"watched":false,"young":false,"forks":0,"tip":false,"until":1797733200000,"long":true,"tokens":5956,"conversation":"wLxt1HISf7eO"}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:l15GzvQjGrtUHmaAU3_QQ-':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"tail:continued","seenAt":1797732000000,"uses":2,"watched":true,"young":false,"forks":0,"tip":false,"until":1797735600000,"long":true,"tokens":7746,"conversation":"S5pRL9qVuivA"}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:n2j9lRwbEuRUbtjYNWnWUX':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"history:continued","seenAt":1797732000000,"uses":2,"watched":true,"young":false,"forks":0,"tip":false,"until":1797734400000,"long":true,"tokens":7273}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:rGP-Jwr7sDuK_XlG7xi9W5':
      '{"family":"ymX-PMVX2byUxU24U0RvnL","kind":"system","seenAt":1797732000000,"uses":1,"watched":true,"young":true,"forks":0,"tip":false,"until":1797732300000,"long":false,"tokens":4267}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:u7hpvF3eru_M5PJwDkHz4_':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"history:continued","seenAt":1797732000000,"uses":1,"watched":true,"young":false,"forks":0,"tip":false,"until":1797735600000,"long":true,"tokens":8168}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:vYAS_wKJ4g4LaLE-Sxfvg3':
      '{"family":"ymX-PMVX2byUxU24U0RvnL","kind":"tools","seenAt":1797732000000,"uses":1,"watched":true,"young":true,"forks":0,"tip":false,"until":0,"long":false,"tokens":0}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:wLxt1HISf7eO9UI40e5w7d':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"tail:opening","seenAt":1797728400000,"uses":3,"watched":false,"young":true,"forks":0,"tip":false,"until":1797730800000,"long":true,"tokens":4166,"conversation":"wLxt1HISf7eO"}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:wyh0NPnx0ewWz2dfab_tb1':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"history:continued","seenAt":1797729600000,"uses":3,"watched":false,"young":true,"forks":0,"tip":false,"until":1797730800000,"long":true,"tokens":4590}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:xbUAq6t4HvtQcKHLgbAACL':
      '{"family":"ymX-PMVX2byUxU24U0RvnL","kind":"tail:detached","seenAt":1797732000000,"uses":1,"watched":true,"young":true,"forks":0,"tip":true,"until":1797732300000,"long":false,"tokens":4329,"conversation":"xbUAq6t4HvtQ"}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:prefix:zRUQxtZTZ98hhBgiQhtPTc':
      '{"family":"CEY4A4LLgnTdlt2hbNQ7IT","kind":"history:continued","seenAt":1797732000000,"uses":2,"watched":true,"young":false,"forks":0,"tip":false,"until":1797734400000,"long":true,"tokens":7273}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:request:fCEY4A4LLgnTdlt2hbNQ7IT':
      '{"at":1797732000000,"model":"claude-sonnet-4-6","conversation":"wLxt1HISf7eO","until":1797735600000,"parts":[["MyCw_2mNFFL",0,"model",""],["SEuNZKh3LIM",3768]]}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:request:fymX-PMVX2byUxU24U0RvnL':
      '{"at":1797732000000,"model":"claude-sonnet-4-6","conversation":"xbUAq6t4HvtQ","until":1797732300000,"parts":[["MyCw_2mNFFL",0,"model",""],["TETPP3J-7xY",51,"lookup","2,0,1;"],["SEuNZKh3LIM",3768]]}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:request:oD8bnmg1nLQgnY08cSMRPs8':
      '{"at":1797732000000,"model":"claude-sonnet-4-6","conversation":"S5pRL9qVuivA","until":1797735600000,"parts":[["MyCw_2mNFFL",0,"model",""],["SEuNZKh3LIM",3768],["uD8bnmg1nLQ",479],["azyhNZpP6vB",427],["uLA_nw27RKQ",479],["aGpt2VVkTwG",427],["uCewTmiCu-A",479],["az-tIDobU-x",427],["uROc5ZKen1S",479],["aAFNOS4IHCg",427],["unTgyu_9aN-",479],["abSnkIUNeb5",427],["u8USOUzuboe",479]]}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:request:oFkZpUYlbWozHlB_JouHifU':
      '{"at":1797732000000,"model":"claude-sonnet-4-6","conversation":"wLxt1HISf7eO","until":1797735600000,"parts":[["MyCw_2mNFFL",0,"model",""],["SEuNZKh3LIM",3768],["uFkZpUYlbWo",479],["an2Tydr2wNA",427],["uf48T1S65mS",479],["aYCIQsy-1gO",427],["u7ypQuUTeuc",479],["akCSbz8PHWU",427],["u6m8yquvunZ",479],["axcCj-ege1X",427],["u36VuZPlZW6",479],["aTf0dyLitIt",427],["u7gve9qfoUy",479]]}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:request:oIG1MHIYdnUjgaB02DZN-C4':
      '{"at":1797732000000,"model":"claude-sonnet-4-6","conversation":"xbUAq6t4HvtQ","until":1797732300000,"parts":[["MyCw_2mNFFL",0,"model",""],["TETPP3J-7xY",51,"lookup","2,0,1;"],["SEuNZKh3LIM",3768],["uIG1MHIYdnU",7],["aE5Xg9Qqaa-",32,"","2,0,1;"],["tFUQutELvpc",21]]}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:request:pAFNOS4IHCgWwzTlswSpJwknTgyu_9aN-IJIlM8S3R7Y5':
      '{"at":1797732000000,"model":"claude-sonnet-4-6","conversation":"S5pRL9qVuivA","until":1797735600000,"parts":[["MyCw_2mNFFL",0,"model",""],["SEuNZKh3LIM",3768],["uD8bnmg1nLQ",479],["azyhNZpP6vB",427],["uLA_nw27RKQ",479],["aGpt2VVkTwG",427],["uCewTmiCu-A",479],["az-tIDobU-x",427],["uROc5ZKen1S",479],["aAFNOS4IHCg",427],["unTgyu_9aN-",479],["abSnkIUNeb5",427],["u8USOUzuboe",479]]}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:request:pE5Xg9Qqaa-vgF9jKpg1U1PFUQutELvpceCjjT1kodyUH':
      '{"at":1797732000000,"model":"claude-sonnet-4-6","conversation":"xbUAq6t4HvtQ","until":1797732300000,"parts":[["MyCw_2mNFFL",0,"model",""],["TETPP3J-7xY",51,"lookup","2,0,1;"],["SEuNZKh3LIM",3768],["uIG1MHIYdnU",7],["aE5Xg9Qqaa-",32,"","2,0,1;"],["tFUQutELvpc",21]]}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:request:pIG1MHIYdnUjgaB02DZN-C4':
      '{"at":1797732000000,"model":"claude-sonnet-4-6","conversation":"xbUAq6t4HvtQ","until":1797732300000,"parts":[["MyCw_2mNFFL",0,"model",""],["TETPP3J-7xY",51,"lookup","2,0,1;"],["SEuNZKh3LIM",3768],["uIG1MHIYdnU",7],["aE5Xg9Qqaa-",32,"","2,0,1;"],["tFUQutELvpc",21]]}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:request:pTf0dyLitIt2JceuqE2bYgW7gve9qfoUygnj4GtZrBrui':
      '{"at":1797732000000,"model":"claude-sonnet-4-6","conversation":"wLxt1HISf7eO","until":1797735600000,"parts":[["MyCw_2mNFFL",0,"model",""],["SEuNZKh3LIM",3768],["uFkZpUYlbWo",479],["an2Tydr2wNA",427],["uf48T1S65mS",479],["aYCIQsy-1gO",427],["u7ypQuUTeuc",479],["akCSbz8PHWU",427],["u6m8yquvunZ",479],["axcCj-ege1X",427],["u36VuZPlZW6",479],["aTf0dyLitIt",427],["u7gve9qfoUy",479]]}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:request:pbSnkIUNeb5cAI0levrjEJ68USOUzuboeMvNjiIZzlnRu':
      '{"at":1797732000000,"model":"claude-sonnet-4-6","conversation":"S5pRL9qVuivA","until":1797735600000,"parts":[["MyCw_2mNFFL",0,"model",""],["SEuNZKh3LIM",3768],["uD8bnmg1nLQ",479],["azyhNZpP6vB",427],["uLA_nw27RKQ",479],["aGpt2VVkTwG",427],["uCewTmiCu-A",479],["az-tIDobU-x",427],["uROc5ZKen1S",479],["aAFNOS4IHCg",427],["unTgyu_9aN-",479],["abSnkIUNeb5",427],["u8USOUzuboe",479]]}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:request:pxcCj-ege1XyeEY8mRrtl2y36VuZPlZW6d28WbFWTD6As':
      '{"at":1797732000000,"model":"claude-sonnet-4-6","conversation":"wLxt1HISf7eO","until":1797735600000,"parts":[["MyCw_2mNFFL",0,"model",""],["SEuNZKh3LIM",3768],["uFkZpUYlbWo",479],["an2Tydr2wNA",427],["uf48T1S65mS",479],["aYCIQsy-1gO",427],["u7ypQuUTeuc",479],["akCSbz8PHWU",427],["u6m8yquvunZ",479],["axcCj-ege1X",427],["u36VuZPlZW6",479],["aTf0dyLitIt",427],["u7gve9qfoUy",479]]}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:scale:CEY4A4LLgnTdlt2hbNQ7IT': '{"scale":0.9815933076646075}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:scale:P_p0WMSBfz7-us8cdmAC2M': '{"scale":0.9969409837292109}',
    'cacheguardian:v1:{b890PNMqUlFiCksQLneiOG}:scale:ymX-PMVX2byUxU24U0RvnL': '{"scale":1.0122886597938143}',
  },
};
