import { JSDOM } from 'jsdom';
import { intercept, m, Mock, swap, verifyThat, when } from 'mockswap';
import { describe, expect, it } from 'vitest';
import * as page from './app/page.js';

const { window } = new JSDOM('', { url: 'http://localhost/' });

describe('objects of a window that is not the global one', () => {
    const marked = (element, id) => Object.assign(element, { id, mark: 1 });

    it.each([
        ['events', type => new window.Event(type)],
        ['custom events', detail => new window.CustomEvent('a', { detail })],
        ['elements with a property of their own', id => marked(window.document.createElement('p'), id)],
        ['blobs', text => new window.Blob([text])],
        ['URLs', path => new window.URL(path, 'http://localhost')],
    ])('differ: %s', (_, make) => {
        const [listen, open] = [Mock.fn(), make('open')];
        listen(open);
        verifyThat(listen).wasCalledWith(open);
        verifyThat(listen).wasNotCalledWith(make('close'));
    });

    it('can be matched by a part', () => {
        expect(new window.Event('open')).toEqual(m.objectContaining({ type: 'open' }));
    });

    it('are copied by snapshotArgs, if they are a FormData', () => {
        const [post, form] = [Mock.fn(undefined, { snapshotArgs: true }), new window.FormData()];
        post(form);
        form.append('late', '1');
        verifyThat(post).wasCalledWith(new window.FormData());
    });
});

describe('the location', () => {
    it('is refused with advice that works', () => {
        const advice = "intercept(module, 'functionName', 'window.location.reload')";
        expect(() => swap(window.location, { reload() {} })).toThrow(advice);
        expect(() => swap(window, { location: {} })).toThrow(advice);
        const reload = intercept(page, 'signOut', 'window.location.reload');
        when(reload).isCalled.thenReturn();
        page.signOut(window);
        verifyThat(reload).wasCalledOnce();

        expect(() => swap(window.location, { search: '?a' })).toThrow("history.replaceState(null, '', '/path?query')");
        window.history.replaceState(null, '', '/path?query');
        expect(window.location.search).toBe('?query');
    });
});
