/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars -- a sample of each syntax */
import type { APIGatewayEvent } from 'not-installed';
import { Context } from 'not-installed-either';
import dayjs, { Dayjs, type ConfigType } from 'dayjs';
import { v5 } from 'uuid';
import { type Hour, hour } from '../app/clock';

declare const BUILD: string;
declare global {
    var counter: number;
}

interface Options {
    event?: APIGatewayEvent;
    context?: Context;
}
type Id = ReturnType<typeof v5>;
namespace OnlyTypes {
    export type Name = string;
}

export enum Level {
    Low = hour(),
    High,
}
export const enum Flag {
    On = 1,
}
export namespace Clock {
    export const now = (): Hour => hour();
}

export function parse(text: string): Dayjs;
export function parse(text: ConfigType, options?: Options): Dayjs;
export function parse(text: ConfigType): Dayjs {
    return dayjs!(text) satisfies Dayjs as Dayjs;
}

export abstract class Shape<T extends OnlyTypes.Name = string> implements Options {
    [key: string]: unknown;
    declare event: APIGatewayEvent;
    abstract area(): T;

    constructor(readonly v5: (name: string) => T) {
        this.made = v5('parameter');
    }
}

export const id = (): Id => (<typeof v5>v5)<never>('a', v5.URL);
export const year = (): string => parse('2001-02-03').format('YYYY');
export const level = (): string => Level[15];

export { Options, type Id };
export default { id } satisfies object as { id(): string };
