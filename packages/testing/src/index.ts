export {
  type CheckSettings,
  checkPlugin,
  type PluginChange,
  type PluginProblem,
  type PluginReport,
} from "./check";
export {
  type MockCall,
  type MockHandler,
  type MockPlugin,
  type MockReply,
  type MockRoutes,
  type MockSettings,
  mockPlugin,
} from "./mock";
export { type RecordPlugin, type RecordSettings, recordPlugin, type ScrubPlace } from "./record";
