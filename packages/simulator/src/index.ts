export { createSimulator } from './create-simulator.ts';
export type {
  SimulatedApi,
  SimulatedBill,
  SimulatedCall,
  SimulatedGeminiCache,
  SimulatedReply,
  SimulatedRequest,
  SimulatedUsage,
  Simulator,
  SimulatorOptions,
} from './types.ts';
