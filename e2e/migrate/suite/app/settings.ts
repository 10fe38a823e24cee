export let region = 'eu';
export const move = (to: string) => (region = to);
