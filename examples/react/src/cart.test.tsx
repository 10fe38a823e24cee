import { fireEvent, render, screen } from '@testing-library/react';
import { m, Mock, swap } from 'mockswap';
import * as router from 'react-router';
import { expect, it } from 'vitest';
import { Cart } from './cart';
import * as price from './price';

it('goes to the checkout', () => {
    const navigate = Mock.fn();
    swap(router, { useNavigate: () => navigate });
    render(<Cart cents={250} />);

    fireEvent.click(screen.getByRole('button', { name: 'Pay €2.50' }));

    expect(navigate).wasCalledWith('/checkout');
});

it('hands the amount to its child', () => {
    const Price = Mock.fn(({ cents }: { cents: number }) => <i>{cents} cents</i>);
    swap(price, { Price });

    render(<Cart cents={250} />, { wrapper: router.MemoryRouter });

    expect(screen.getByRole('button').textContent).toBe('Pay 250 cents');
    expect(Price).wasCalledWith({ cents: 250 }, m.rest());
});
