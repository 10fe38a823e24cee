import * as editor from 'editor-api';
import { window } from 'editor-api';

export const notify = (text: string) => [window.messages.show(text), editor.window.messages.show(text)];
