export const shout = (text: string): string => `${text}!`;
export const greet = (name: string): string => `Hello, ${name}`;
