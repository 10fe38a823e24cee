import type { TransformOptions } from '../../src/transform/options';
import { transform } from '../../src/transform/transform';

const OPTIONS: TransformOptions = {
    name: 'src/unit.js',
    next: 'tool',
    self: { specifier: './unit.js' },
    setUp: { leavesOut: '', chosen: { root: '/project', inOptions: [] } as never },
};

export function transformed(source: string, options: Partial<TransformOptions> = {}) {
    return transform(source, { ...OPTIONS, ...options });
}

/** Runs CommonJS code, and gives its exports. */
export function evaluate(code: string, modules: Record<string, unknown> = {}): any {
    const module = { exports: {} };
    new Function('module', 'exports', 'require', code)(module, module.exports, (name: string) => modules[name]);
    return module.exports;
}

export function load(source: string, modules?: Record<string, unknown>, options?: Partial<TransformOptions>): any {
    return evaluate(transformed(source, options)!.code, modules);
}
