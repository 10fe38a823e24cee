import { markOf, OPAQUE } from '../reflection/marks';
import { isRevoked } from '../reflection/properties';

function makesUpMembers(value: unknown): boolean {
    return !isRevoked(value) && markOf(value, OPAQUE) === true;
}

/** A runner's equality tester. Two auto mocks look alike until they are touched, but each equals only itself. */
export function mockEquality(a: unknown, b: unknown): boolean | undefined {
    return makesUpMembers(a) && makesUpMembers(b) ? a === b : undefined;
}
