import { MisuseError } from '../errors/errors';
import { proxiedModuleOf } from '../proxy/proxied-module';
import { print } from '../values/print';
import { behindView } from './dependencies/overrides';
import { howToTransform } from './host-advice';
import { type Live, liveModuleOf } from './live/registry';
import { exportsAtDefault, exportsBehindCopy, isModule, isPrivateCopy, isSealedNamespace } from './module-shapes';
import { sourceOfModule } from './module-source';
import { checkTarget } from './plan';

/** The transformed module that this is, or that this is a copy or a proxy of. */
export function liveModuleBehind(given: object): Live | undefined {
    const own = liveModuleOf(behindView(given));
    if (own !== undefined) return own;
    const real =
        proxiedModuleOf(given)?.original ??
        exportsAtDefault(given) ??
        (isPrivateCopy(given) ? exportsBehindCopy(given) : undefined);
    return real && liveModuleBehind(real);
}

export function requireLiveModule(given: unknown, who: string, example: string): Live {
    checkTarget(given, who, example);
    const live = liveModuleBehind(given);
    live?.checkIsTransformed();
    if (live !== undefined) return live;
    if (isModule(given) || isSealedNamespace(given) || exportsAtDefault(given) !== undefined) {
        throw new MisuseError(
            `${who} needs a module that mockswap's transform has seen, and this one is not.\n${howToTransform(sourceOfModule(given))}`,
        );
    }
    throw new MisuseError(
        `${who} needs a module, as \`import * as\` or require gives it, but got ${print(given)}.\nFor example: ${example}`,
    );
}
