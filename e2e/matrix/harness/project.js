import {
    cpSync,
    mkdirSync,
    mkdtempSync,
    readFileSync,
    readdirSync,
    realpathSync,
    rmSync,
    symlinkSync,
    writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

export const home = fileURLToPath(new URL('..', import.meta.url));

const ts = createRequire(import.meta.url)('typescript');
const PACKAGES = ['bytes', 'change-case', 'escape-string-regexp'];
export const CONFIG = { exclude: ['**/left-out.*'], packages: PACKAGES, intercept: ['app/checkout.*'] };

/** A throw-away project with the scenarios, the hosts' configs and the packages to swap. */
export class Project {
    /**
     * - `language`: `js` has the scenarios without their types.
     * - `hasAliases`: imports stay as they are written, as `@app/clock`.
     * - `type`: that of its package.json.
     * - `layout`: of the packages, `npm` or `pnpm`.
     * - `folder`: its name.
     * - `rig`: the folder whose node_modules and configs it gets.
     */
    constructor({
        language = 'js',
        hasAliases = false,
        type = 'module',
        layout = 'npm',
        folder = 'project',
        rig = home,
    }) {
        Object.assign(this, { language, hasAliases, type, rig });
        this.parent = realpathSync(mkdtempSync(join(tmpdir(), 'mockswap-')));
        this.root = join(this.parent, folder);
        symlinkSync(join(rig, 'node_modules'), join(this.parent, 'node_modules'), 'junction');
        cpSync(join(rig, 'configs'), this.root, { recursive: true });
        for (const name of PACKAGES) this.#install(name, layout);
        this.configure(CONFIG);

        const { compilerOptions } = JSON.parse(readFileSync(join(home, 'tsconfig.json'), 'utf8'));
        const own = { paths: { '@app/*': ['./app/*'] }, allowJs: false, noEmit: false, sourceMap: true, types: [] };
        this.write('tsconfig.json', JSON.stringify({ compilerOptions: { ...compilerOptions, ...own } }));
        for (const file of readdirSync(join(home, 'scenarios'), { recursive: true })) {
            const read = () => readFileSync(join(home, 'scenarios', file), 'utf8');
            if (/\.(cjs|json)$/.test(file)) this.write(file, read());
            else if (/(?<!\.d|\.spec)\.ts$/.test(file))
                this.writeSource(file.slice(0, -3).replaceAll('\\', '/'), read());
        }
    }

    configure(mockswap) {
        this.write('package.json', JSON.stringify({ name: 'project', type: this.type, mockswap }));
    }

    read(file) {
        return readFileSync(join(this.root, file), 'utf8');
    }

    write(file, text) {
        mkdirSync(dirname(join(this.root, file)), { recursive: true });
        writeFileSync(join(this.root, file), text);
    }

    /** Writes TypeScript in the project's language and with its style of import. `name` has no extension. */
    writeSource(name, source, prefix = '') {
        const relative = path => `./${posix.relative(posix.dirname(name), path)}`;
        const linked = this.hasAliases
            ? source
            : source
                  .replace(/'@(app\/.*)'/g, (_, path) => `'${relative(path)}'`)
                  .replace(/'(\.\.?\/(?:\.\.\/)*[^.']*)'/g, `'$1.${this.language}'`);
        const compilerOptions = { target: 'esnext', module: 'esnext', verbatimModuleSyntax: true };
        const text = this.language === 'ts' ? linked : ts.transpileModule(linked, { compilerOptions }).outputText;
        this.write(`${name}.${this.language}`, prefix + text);
    }

    remove() {
        rmSync(this.parent, { recursive: true, force: true, maxRetries: 3 });
    }

    #install(name, layout) {
        const place = join(this.root, 'node_modules', name);
        const real = layout === 'npm' ? place : join(dirname(place), '.pnpm', `${name}@1.0.0`, 'node_modules', name);
        cpSync(join(this.rig, 'node_modules', name), real, { recursive: true });
        if (real !== place) symlinkSync(real, place, 'junction');
    }
}
