import { Base } from '../mocked/base';

export const parameterTypes: unknown[] = [];
Object.assign(Reflect, {
    metadata: (key: string, types: unknown[]) => () =>
        void (key === 'design:paramtypes' && parameterTypes.push(...types)),
});

const Injectable = (): ClassDecorator => () => undefined;

@Injectable()
export class Service {
    constructor(private readonly base: Base) {}
}
