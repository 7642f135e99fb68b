import { once } from 'node:events';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { runServer } from 'verdaccio';
import { userEnv } from './scratch.js';

export interface Registry {
  readonly url: string;
  close(): void;
}

/** Starts a Verdaccio on loopback. It has no uplink, and holds Virgule's packages only. */
export async function startRegistry(folder: string): Promise<Registry> {
  const config = join(folder, 'config.yaml');
  const open = { access: '$all', publish: '$all' };
  const settings = {
    storage: join(folder, 'storage'),
    uplinks: {},
    packages: { '@virgule/*': open, 'create-virgule': open },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  };
  writeFileSync(config, JSON.stringify(settings));
  const server: Server = await runServer(config);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/**
 * Points a scratch clone at the registry in every place that npm, pnpm and Changesets read: each manifest,
 * the project's, user's and global settings, and the environment, which is returned. That environment is
 * made from nothing, so it holds no token for any other registry.
 */
export function confineTo({ url }: Registry, clone: string, projects: string[], home: string) {
  for (const project of projects) {
    const file = join(clone, project, 'package.json');
    const manifest = JSON.parse(readFileSync(file, 'utf8'));
    manifest.publishConfig = { ...manifest.publishConfig, registry: url, '@virgule:registry': url };
    writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
  }
  const npmrc = `registry=${url}\n@virgule:registry=${url}\n${url.replace('http:', '')}:_authToken=anyone\n`;
  const [user, global] = [join(home, '.npmrc'), join(home, 'global-npmrc')];
  for (const file of [join(clone, '.npmrc'), user, global]) appendFileSync(file, npmrc);
  return {
    PATH: userEnv.PATH,
    HOME: home,
    CI: 'true',
    npm_config_userconfig: user,
    npm_config_globalconfig: global,
    npm_config_registry: url,
    'npm_config_@virgule:registry': url,
    npm_config_update_notifier: 'false',
  };
}
