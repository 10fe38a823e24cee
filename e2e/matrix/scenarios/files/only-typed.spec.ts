import * as editor from 'editor-api';
import { Mock, verifyThat, when } from 'mockswap';
import { same, scenario } from '../check';
import { notify } from '../mocked/notify';

Mock.module(editor);

it(
    ...scenario('only typed', () => {
        when(editor.window.messages.show).isCalled.thenReturn('OK');
        same(notify('Saved'), ['OK', 'OK']);
        verifyThat(editor.window.messages.show).wasCalledTimesWith(2, 'Saved');
    }),
);
