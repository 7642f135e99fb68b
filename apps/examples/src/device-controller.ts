// A device controller in the split console. The devices are simulated; their traffic has a pane of its own.
//
//   attach lamp               a device is a child of the hub from the next line on
//   lamp.set-value 3
//   lamp.send 0xde 0xad       bytes: also 0xdead, base64 or b'text'
//   lamp.set echo off
//   lamp.bootloader           a delegate: enters "devices lamp bootloader>"
//   flash b'v2'
import {
  children,
  command,
  delegate,
  invalidates,
  program,
  setting,
  storeOf,
  validate,
} from '@virgule/classes';
import { runCli } from '@virgule/cli';
import { t } from '@virgule/schema';
import type { Context } from '@virgule/store';

const hex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ');

class Bootloader {
  #image: Uint8Array = Uint8Array.of();

  @command({ summary: 'Write a firmware image', args: { image: t.bytes() } })
  flash({ image }: { image: Uint8Array }): string {
    this.#image = image;
    return `Flashed ${image.length} bytes`;
  }

  @command({ summary: 'Show the firmware image' })
  show(): string {
    return `Firmware: ${hex(this.#image) || 'none'}`;
  }
}

@program({ name: 'device', description: 'An attached device' })
class Device {
  #value = 0;

  @setting({ type: t.boolean(), summary: 'Whether the device sends back what it gets' })
  accessor echo = true;

  constructor(readonly name: string) {}

  @command({ summary: 'Set the output level', args: { value: t.int({ min: 0, max: 255 }) } })
  setValue({ value }: { value: number }, ctx: Context): void {
    this.send({ data: Uint8Array.of(0x01, value) }, ctx);
    this.#value = value;
    ctx.ui.print(`${this.name} is at ${value}`);
  }

  @command({ summary: 'Send raw bytes', args: { data: t.bytes() } })
  @validate({ description: 'A frame holds at most 8 bytes.', check: ({ data }) => data.length <= 8 })
  send({ data }: { data: Uint8Array }, { ui }: Context): void {
    ui.print(`${this.name} <- ${hex(data)}`, { region: 'traffic', tone: 'accent' });
    if (this.echo) ui.print(`${this.name} -> ${hex(data)}`, { region: 'traffic', tone: 'muted' });
  }

  @delegate({ summary: 'Update the firmware', keep: true })
  @validate({ description: 'The output must be at 0.', check: (_, self) => self.#value === 0 })
  bootloader(): Bootloader {
    return new Bootloader();
  }
}

@program({ name: 'devices', version: '1.0.0', description: 'Control the devices on a bus' })
class Hub {
  @children({ category: 'Devices' })
  readonly devices = new Map<string, Device>();

  names(): Iterable<string> {
    return this.devices.keys();
  }

  @command({ summary: 'Attach a device', args: { name: t.string({ pattern: /^[a-z][a-z0-9-]*$/ }) } })
  @validate({
    description: 'The name must be free.',
    check: ({ name }, self) => !self.devices.has(name) && !/^(attach|detach|help|exit|quit|q)$/.test(name),
  })
  @invalidates
  attach({ name }: { name: string }, ctx: Context): string {
    this.devices.set(name, new Device(name));
    this.#showStatus(ctx);
    return `Attached ${name}`;
  }

  @command({ summary: 'Detach a device', args: { device: t.string() }, choices: { device: 'names' } })
  @invalidates
  detach({ device }: { device: string }, ctx: Context): string {
    this.devices.delete(device);
    this.#showStatus(ctx);
    return `Detached ${device}`;
  }

  #showStatus({ ui }: Context): void {
    ui.status({ right: `${this.devices.size} attached` });
  }
}

await runCli(storeOf(Hub, { prefix: '' }), {
  renderer: async () =>
    (await import('@virgule/ink')).createRenderer({
      layout: 'split',
      regions: [{ name: 'traffic', title: 'Traffic', height: 6 }],
      status: { header: 'Device controller', right: '0 attached' },
    }),
});
