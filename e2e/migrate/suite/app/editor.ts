import { window } from 'editor-host';

export const warn = (text: string) => window.show(text);
