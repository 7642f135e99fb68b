// Builds the program into one file, which runs wherever Node 20 or later does.
import { build } from 'esbuild';

try {
  await build({
    entryPoints: ['src/main.ts'],
    outfile: 'dist/my-app.mjs',
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    define: { 'process.env.NODE_ENV': '"production"' },
    // Ink's link to React's developer tools, which are not installed.
    external: ['./devtools.js'],
    // Dependencies in CommonJS need a `require`.
    banner: {
      js: "import { createRequire as $r } from 'node:module'; const require = $r(import.meta.url);",
    },
  });
} catch (error) {
  // esbuild has shown the mistakes that it found in the source.
  if (!error.errors) throw error;
  process.exitCode = 1;
}
