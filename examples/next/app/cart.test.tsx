import { fireEvent, render, screen } from '@testing-library/react';
import { Mock, swap } from 'mockswap';
import * as navigation from 'next/navigation';
import { Cart } from './cart';
import * as price from './price';

const push = Mock.fn();

beforeEach(() => {
    const router = Mock.auto<ReturnType<typeof navigation.useRouter>>({ push });
    swap(navigation, { useRouter: () => router.mock });
});

it('goes to the checkout', () => {
    render(<Cart cents={250} />);

    fireEvent.click(screen.getByRole('button', { name: 'Pay €2.50' }));

    expect(push).wasCalledWith('/checkout');
});

it('hands the amount to its child', () => {
    swap(price, { Price: ({ cents }) => <i>{cents} cents</i> });

    render(<Cart cents={250} />);

    expect(screen.getByRole('button').textContent).toBe('Pay 250 cents');
});
