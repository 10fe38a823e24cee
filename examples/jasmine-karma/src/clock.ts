export function hour(): number {
    return new Date().getHours();
}
