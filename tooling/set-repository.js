// npm accepts provenance only for a package whose `repository` is the one that built it. On GitHub Actions
// this writes that field into each manifest that is about to be published. Elsewhere it does nothing.
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { projectsIn, root } from './workspace.js';

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name } = process.env;

if (server && name) {
  for (const { folder, manifest } of [...projectsIn('packages'), ...projectsIn('apps')]) {
    if (manifest.private) continue;
    const repository = { type: 'git', url: `git+${server}/${name}.git`, directory: relative(root, folder) };
    writeFileSync(join(folder, 'package.json'), `${JSON.stringify({ ...manifest, repository }, null, 2)}\n`);
  }
}
