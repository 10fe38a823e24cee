import { type CheerioAPI, load } from 'cheerio';
import { Mock } from 'mockswap';
import { expect, it } from 'vitest';

function summarise($: CheerioAPI) {
    $('script').remove();
    return { title: $('article').find('h1').text().trim(), links: $('a').length };
}

it('answers as a real page does', () => {
    const $ = Mock.chain<CheerioAPI>();
    $.when(c => c('article').find('h1').text()).thenReturn(' Chains ');
    $.when(c => c('a').length).thenReturn(1);

    expect(summarise($.mock)).toEqual({ title: 'Chains', links: 1 });
    expect(summarise(load('<article><h1> Chains </h1><a></a></article>'))).toEqual({ title: 'Chains', links: 1 });
    expect($.chains).toEqual([
        [{ args: ['script'] }, { name: 'remove', args: [] }],
        [{ args: ['article'] }, { name: 'find', args: ['h1'] }, { name: 'text', args: [] }],
        [{ args: ['a'] }, { name: 'length' }],
    ]);
});
