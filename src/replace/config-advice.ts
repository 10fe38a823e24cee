import type { Chosen, ListKey } from '../contract/live-module';
import type { ModuleSource } from './module-source';

const print = (list: readonly string[]): string => `[${list.map(name => JSON.stringify(name)).join(', ')}]`;

/** The line with the whole of the new list, and the place where that list counts. */
function howToSet(chosen: Chosen, key: ListKey, list: readonly string[]): string {
    const place = chosen.inOptions.includes(key)
        ? 'in the options of withMockswap or of the plugin'
        : `under "mockswap" in ${chosen.root}/package.json`;
    return `Set this ${place}:\n  "${key}": ${print(list)}`;
}

export function howToList(chosen: Chosen, key: ListKey, name: string): string {
    return howToSet(chosen, key, [...(chosen[key] ?? []), name]);
}

/** Takes the file's own entry out. Any other entry may be a glob that matches it, and so needs an exception. */
function howToStopExcluding(chosen: Chosen, name: string): string {
    const others = (chosen.exclude ?? []).filter(entry => entry !== name);
    return howToSet(chosen, 'exclude', others.length === 0 ? [] : [...others, `!${name}`]);
}

/** An entry that starts with `!` wins over any that is added. */
function canBeAddedTo(list: readonly string[] = [], name: string): boolean {
    return !list.some(entry => entry === name || entry.startsWith('!'));
}

/** From the project's root, with forward slashes. `undefined` for a file outside it. */
function nameIn({ root }: Chosen, file: string): string | undefined {
    const [folder, path] = [`${root}/`, file].map(each => each.replaceAll('\\', '/')) as [string, string];
    return path.startsWith(folder) ? path.slice(folder.length) : undefined;
}

/** How to make the config choose this very package or file. `undefined` where no added entry is sure to. */
export function howToChoose(chosen: Chosen, source: ModuleSource): string | undefined {
    const { include, exclude = [], packages } = chosen;
    if ('package' in source) {
        if (!canBeAddedTo(packages, source.package)) return undefined;
        return `The package ${source.package} is not in "packages". ${howToList(chosen, 'packages', source.package)}`;
    }
    const name = 'file' in source && /\.[cm]?[jt]sx?$/.test(source.file) ? nameIn(chosen, source.file) : undefined;
    if (name === undefined || !canBeAddedTo(include, name) || exclude.includes(`!${name}`)) return undefined;
    const steps = [
        ...(include === undefined ? [] : [howToList(chosen, 'include', name)]),
        ...(exclude.length === 0 ? [] : [howToStopExcluding(chosen, name)]),
    ];
    return steps.length === 0 ? undefined : `The config must choose ${name}. ${steps.join('\n')}`;
}
