export function hour() {
    return new Date().getHours();
}
