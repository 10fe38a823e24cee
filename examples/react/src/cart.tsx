import { useNavigate } from 'react-router';
import { Price } from './price';

export function Cart({ cents }: { cents: number }) {
    const navigate = useNavigate();
    return (
        <button onClick={() => navigate('/checkout')}>
            Pay <Price cents={cents} />
        </button>
    );
}
