export class Base {
    save(): string {
        return 'real';
    }
}
