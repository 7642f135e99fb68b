// A network device's shell: nested modes, slots, abbreviations and no prefix.
// Try: conf, int eth0, addr 10.0.0.1, exit, sh int eth0 st
import { runCli } from '@virgule/cli';
import { t } from '@virgule/schema';
import { command, createStore, mode } from '@virgule/store';

interface Device {
  hostname: string;
  ports: Record<string, { address?: string; isUp: boolean }>;
}

const device: Device = { hostname: 'router', ports: { eth0: { isUp: false }, eth1: { isUp: false } } };
const port = t.choice(({ state }: { state: Device }) => Object.keys(state.ports));
const deviceCommand = command.for<{ state: Device }>();
const deviceMode = mode.for<{ state: Device }>();
const portCommand = command.for<{ data: Device['ports'][string] }>();

const status = deviceCommand({
  name: 'show interface <port> status',
  summary: 'Show one interface',
  always: true,
  args: { port },
  run({ port }, { state }) {
    const { address = 'no address', isUp } = state.ports[port] ?? {};
    return `${port} is ${isUp ? 'up' : 'down'}, ${address}`;
  },
});

const interfaceMode = deviceMode({
  name: 'interface',
  summary: 'Configure one interface',
  args: { port },
  data: ({ state, values }) => state.ports[values.port],
  prompt: ({ state }) => `${state.hostname}(config-if)# `,
  commands: [
    portCommand({
      name: 'address',
      summary: 'Give it an address and bring it up',
      args: { address: t.string({ format: 'ipv4' }) },
      run: ({ address }, { data }) => void Object.assign(data, { address, isUp: true }),
    }),
    portCommand({
      name: 'shutdown',
      summary: 'Take it down',
      run: (_, { data }) => void Object.assign(data, { isUp: false }),
    }),
  ],
});

const configure = deviceMode({
  name: 'configure',
  summary: 'Change the configuration',
  prompt: ({ state }) => `${state.hostname}(config)# `,
  commands: [
    interfaceMode,
    deviceCommand({
      name: 'hostname',
      summary: 'Rename the device',
      args: { hostname: t.string({ format: 'hostname' }) },
      run: ({ hostname }, { state }) => void Object.assign(state, { hostname }),
    }),
  ],
});

const store = createStore({
  name: 'router',
  prefix: '',
  abbreviations: true,
  state: device,
  prompt: ({ state }) => `${state.hostname}# `,
  commands: [status, configure],
});

await runCli(store, { renderer: async () => (await import('@virgule/ink')).createRenderer() });
