import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

export default defineConfig({
  // Relative addresses let the site work under any sub-path.
  base: './',
  // Plotly's sources expect Node's `global`.
  define: { global: 'globalThis' },
  worker: { format: 'es' },
  build: {
    // The oldest browsers that index.html lets in.
    target: ['chrome111', 'edge111', 'firefox121', 'safari16.4', 'ios16.4'],
    outDir: 'dist/site',
    chunkSizeWarningLimit: 1300,
    license: { fileName: 'licenses.txt' },
  },
  plugins: [
    react(),
    VitePWA({
      // A new version waits for a reload, so a page never mixes the files of two.
      registerType: 'prompt',
      workbox: { globPatterns: ['**/*.{html,js,css,svg,woff2}'], clientsClaim: true, navigateFallback: null },
      manifest: {
        name: 'Interlace',
        short_name: 'Interlace',
        theme_color: '#0b5f96',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
    }),
  ],
});
