import { defineConfig } from 'vitest/config';

const suite = 'node_modules/@morgan-stanley/message-broker';

export default defineConfig({
    // The package ships without the tsconfig.json that turns its decorators on.
    oxc: { decorator: { legacy: true } },
    test: {
        include: [`${suite}/specs/**/*.spec.ts`],
        exclude: [],
        setupFiles: [`${suite}/specs/test-setup.ts`],
        server: { deps: { inline: [/@morgan-stanley\/message-broker\//] } },
    },
});
