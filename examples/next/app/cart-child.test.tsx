import { render } from '@testing-library/react';
import { m, Mock, swap } from 'mockswap';
import * as navigation from 'next/navigation';
import { Cart } from './cart';
import * as price from './price';

Mock.module(navigation);
Mock.module(price);

it('hands the amount to an automatic child, with no complaint from React', () => {
    const error = Mock.fn();
    swap(console, { error });

    render(<Cart cents={250} />);

    expect(price.Price).wasCalledOnceWith({ cents: 250 }, m.rest());
    expect(error).wasNotCalled();
});
