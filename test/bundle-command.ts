// Before the tests, the command line is bundled. They start it hundreds of times, and it starts in a third of the
// time from one file. package.test.ts runs the command as it is shipped.
import { build } from 'vite';

export async function setup() {
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    ssr: { noExternal: true },
    build: {
      ssr: true,
      // As deep as dist/lib/cli, since the command finds the site and package.json from where it is.
      outDir: 'dist/test/cli',
      rolldownOptions: {
        input: ['src/cli/main.ts', 'src/cli/pool-worker.ts'],
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  });
}
