const figure = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

export const count = (value: number): string => value.toLocaleString('en-US');

export const times = (ratio: number): string => `${figure(ratio)}×`;

export function duration(milliseconds: number): string {
  if (milliseconds >= 1000) return `${figure(milliseconds / 1000)} s`;
  if (milliseconds >= 1) return `${figure(milliseconds)} ms`;
  return milliseconds >= 0.001 ? `${figure(milliseconds * 1e3)} µs` : `${figure(milliseconds * 1e6)} ns`;
}

export function size(bytes: number): string {
  if (Math.abs(bytes) >= 1e6) return `${figure(bytes / 1e6)} MB`;
  return Math.abs(bytes) >= 1e3 ? `${figure(bytes / 1e3)} kB` : `${Math.round(bytes)} B`;
}
