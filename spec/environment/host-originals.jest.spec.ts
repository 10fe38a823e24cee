import { coveredProperties, withFakes, withOriginals } from '../../src/environment/host-originals';

describe('a property that two sandboxes have covered', () => {
    const target = { read: 'second fake' };
    const covers = ['real', 'first fake'].map(value => ({ target, key: 'read', original: { value } }));
    beforeEach(() => covers.forEach(cover => coveredProperties().add(cover)));
    afterEach(() => covers.forEach(cover => coveredProperties().delete(cover)));

    it('is real for a loader, and the newest fake again afterwards', () => {
        expect(withOriginals(() => target.read)).toBe('real');
        expect(target.read).toBe('second fake');
    });

    it("is the newest fake for the user's code that a loader runs", () => {
        expect(withOriginals(() => [withFakes(() => target.read), target.read])).toEqual(['second fake', 'real']);
        expect(target.read).toBe('second fake');
    });
});
