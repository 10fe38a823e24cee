import 'mockswap/jasmine';
