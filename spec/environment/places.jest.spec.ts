import vm from 'node:vm';
import { realProcess } from '../../src/environment/host';
import { coveredProperties } from '../../src/environment/host-originals';
import { keptFiles } from '../../src/environment/kept-files';

describe("what both sides of Jest's sandbox share", () => {
    it('is on a builtin, for the properties that a fake covers', () => {
        const covered = coveredProperties();
        expect(Reflect.get(vm, Symbol.for('mockswap.host originals')).covered).toBe(covered);
    });

    it('is on the process, for the files that Jest has kept', () => {
        const key = Symbol.for('mockswap.kept-files');
        Reflect.deleteProperty(realProcess()!, key);
        const files = keptFiles();
        const onProcess = Reflect.get(realProcess()!, key);
        Reflect.deleteProperty(realProcess()!, key);
        expect([files.size, onProcess === files]).toEqual([0, true]);
    });
});
