import { MOCK_OPTIONS, type MockOptions } from '../../calls/recorder';
import { MisuseError } from '../../errors/errors';
import { BOOLEAN, OBJECT, type Rule } from '../../input/input-checks';
import { suggestName } from '../../input/nearest-name';
import { isConversion } from '../../reflection/probed-names';
import type { Key } from '../../reflection/properties';
import { print } from '../../values/print';

/**
 * The options of `Mock.of` and `Mock.spy`.
 *
 * @example
 * Mock.of(Users, { only: ['get*', '!getSecret'], overrides: { table: 'people' } });
 */
export interface ShapeOptions<T = unknown> extends MockOptions {
    /** Globs of the names to mock; `!` leaves out. The rest stay real. */
    only?: readonly string[] | undefined;
    /** Fields and implementations that the mock starts with. */
    overrides?: (Partial<T> & ThisType<T>) | undefined;
    /** Mock static members too. True by default. */
    statics?: boolean | undefined;
    /** Mock inherited members too. True by default. */
    inherited?: boolean | undefined;
    /** Mock nested objects too. The language's built-in values stay real. */
    deep?: boolean | undefined;
    /** For `Mock.of`: run the real code, constructor included, until it is stubbed. */
    callThrough?: boolean | undefined;
    /** For `Mock.of` a class: each `new` gets its own stubs and history. */
    perInstance?: boolean | undefined;
}

export const SHAPE_OPTIONS: Record<keyof ShapeOptions, Rule> = {
    only: [
        "a list of names or globs, such as ['get*']",
        value => Array.isArray(value) && value.every(item => typeof item === 'string'),
    ],
    overrides: OBJECT,
    statics: BOOLEAN,
    inherited: BOOLEAN,
    deep: BOOLEAN,
    callThrough: BOOLEAN,
    perInstance: BOOLEAN,
    ...MOCK_OPTIONS,
};

function toRegExp(glob: string): RegExp {
    const source = glob
        .replace(/[.+^${}()|[\]\\]/g, '\\$&')
        .replace(/\*+/g, '.*')
        .replace(/\?/g, '.');
    return new RegExp(`^${source}$`, 's');
}

/** Which members the options choose. It remembers what it was asked, to tell a pattern that chose nothing. */
export class Selection {
    private readonly wanted: RegExp[];
    private readonly unwanted: RegExp[];
    private readonly seen = new Set<Key>();
    private hasChosen = false;

    constructor(private readonly options: ShapeOptions) {
        const only = options.only ?? [];
        this.wanted = only.filter(glob => !glob.startsWith('!')).map(toRegExp);
        this.unwanted = only.filter(glob => glob.startsWith('!')).map(glob => toRegExp(glob.slice(1)));
    }

    has(key: Key, isOwn: boolean): boolean {
        const { only, inherited } = this.options;
        if (!isOwn && inherited === false) return false;
        this.seen.add(key);
        const name = String(key);
        // Recording `then` or `toString` would make an `await` hang and a log count as a call.
        if (isConversion(key) && !only?.includes(name)) return false;
        const isWanted = this.wanted.length === 0 ? only?.length !== 0 : this.wanted.some(glob => glob.test(name));
        const isChosen = isWanted && !this.unwanted.some(glob => glob.test(name));
        this.hasChosen ||= isChosen;
        return isChosen;
    }

    /** Call it once the whole shape has been asked about. */
    checkItChose(who: string): void {
        const { only } = this.options;
        const names = only?.filter(glob => !/[*?]/.test(glob)).map(name => name.replace(/^!/, ''));
        const misspelt = names?.find(name => ![...this.seen].some(key => String(key) === name));
        if (only === undefined || (this.hasChosen && misspelt === undefined)) return;
        const problem = this.hasChosen ? `names ${print(misspelt)}, which is no method or accessor` : 'selects nothing';
        throw new MisuseError(
            `The option only: ${print(only)} of ${who} ${problem}. ${suggestName(misspelt ?? only[0] ?? '', [...this.seen])}\n` +
                "For example: { only: ['get*', '!getSecret'] }. A class's arrow-function fields exist only on an instance.",
        );
    }
}
