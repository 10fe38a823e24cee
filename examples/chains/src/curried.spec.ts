import { m, Mock } from 'mockswap';
import { expect, it } from 'vitest';

type Translate = (language: string) => (section: string) => (key: string) => string;

function menu(translate: Translate, language: string) {
    return ['open', 'save'].map(key => translate(language)('menu')(key));
}

it('translates each item of the menu', () => {
    const translate = Mock.chain<Translate>();
    translate.when(t => t('fr')('menu')(m.anyString())).thenBehaveLike(key => `<${key}>`);
    translate.when(t => t('fr')('menu')('open')).thenReturn('Ouvrir');

    expect(menu(translate.mock, 'fr')).toEqual(['Ouvrir', '<save>']);
    expect(translate.withChain(t => t('fr')('menu')(m.anyString())).strict()).wasCalled(2);
});
