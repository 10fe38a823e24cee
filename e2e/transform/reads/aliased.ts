export function parse() {
    return 'real';
}

export default parse; // default alias
