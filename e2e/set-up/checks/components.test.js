import { describe, it } from 'node:test';
import { assertPassed, project } from './project.js';

/** In each, the parent shows a function of an ES package, what it read of `clock` as it loaded, and its child. */
const FRAMEWORKS = {
    vue: {
        plugin: "import plugin from '@vitejs/plugin-vue';",
        render: `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer';
            const html = component => renderToString(createSSRApp(component));`,
        parent: `<script lang="ts">
            import { hour } from './clock.mjs';
            export const SIZE = 3;
            const loadedAt: number = hour();
            </script>
            <script setup lang="ts" generic="T extends Array<string>">
            import { useTheme } from 'theme';
            import Child from './Child.vue';
            const theme = useTheme();
            </script>
            <template><p>{{ theme }} {{ loadedAt }} <Child :cents="250" /></p></template>
            <style scoped>p { color: red }</style>`,
        child: '<script setup>defineProps(["cents"]);</script><template><b>{{ cents }}</b></template>',
    },
    svelte: {
        plugin: "import { svelte as plugin } from '@sveltejs/vite-plugin-svelte';",
        render: "import { render } from 'svelte/server'; const html = async component => render(component).body;",
        parent: `<script module lang="ts">
            import { hour } from './clock.mjs';
            export const SIZE = 3;
            const loadedAt: number = hour();
            </script>
            <script>
            import { useTheme } from 'theme';
            import Child from './Child.svelte';
            const theme = useTheme();
            </script>
            <p>{theme} {loadedAt} <Child cents={250} /></p>
            <style>p { color: red }</style>`,
        child: '<script>const { cents } = $props();</script><b>{cents}</b>',
    },
};

describe('single-file components in Vitest', () => {
    for (const [name, { plugin, render, parent, child }] of Object.entries(FRAMEWORKS)) {
        it(`can be mocked and reloaded, and see swaps of a package, in ${name}`, test => {
            const start = `import { expect, it, vi } from 'vitest'; import { Mock, reload, swap } from 'mockswap';
                import * as theme from 'theme'; import * as clock from './clock.mjs'; ${render}
                import * as parent from './Parent.${name}'; import * as child from './Child.${name}';
                const text = async () => (await html(parent.default)).replace(/<.*?>/g, '').trim();`;
            const { run } = project(test, {
                [`Parent.${name}`]: parent,
                [`Child.${name}`]: child,
                'tsconfig.json': '{ "compilerOptions": { "verbatimModuleSyntax": true } }',
                'node_modules/theme/package.json': '{ "name": "theme", "type": "module", "exports": "./index.js" }',
                'node_modules/theme/index.js': "export const useTheme = () => 'light';",
                'vitest.config.mjs': `${plugin} import { withMockswap } from 'mockswap/config';
                    export default withMockswap({ plugins: [plugin()], test: { css: true, maxWorkers: 1 } });`,
                'swap.test.mjs': `${start}
                    it('swaps a package', async () => {
                        swap(theme, { useTheme: () => 'dark' });
                        expect(await text()).toBe('dark 15 250');
                    });
                    it('reloads', async () => {
                        swap(clock, { hour: () => 9 });
                        await reload(parent);
                        expect(await text()).toBe('light 9 250');
                    });
                    it('finds it undone', async () => expect(await text()).toBe('light 15 250'));`,
                'child.test.mjs': `${start}
                    Mock.module(child);
                    Mock.module(clock, { hour: () => 9 });
                    it('records the child, with no complaint', async () => {
                        const warn = vi.spyOn(console, 'warn');
                        expect(await text()).toBe('light 9');
                        expect(child.default.mock.calls[0].find(argument => 'cents' in argument).cents).toBe(250);
                        expect(warn).not.toHaveBeenCalled();
                    });`,
                'parent.test.mjs': `${start}
                    Mock.module(parent);
                    it('reads the exports', () => expect({ ...parent }).toEqual({ SIZE: 3, default: expect.any(Function) }));`,
            });
            assertPassed(run('vitest'), 5);
        });
    }
});
