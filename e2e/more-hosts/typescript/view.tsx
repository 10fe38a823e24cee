import { Link } from 'react-router';
import * as router from 'react-router';

export const Badge = () => <b>real</b>;

export function Menu() {
    const Local = ({ Link }: { Link: 'i' }) => <Link />;
    return (
        <Link to="/">
            <router.Outlet />
            <Badge />
            <Local Link="i" />
        </Link>
    );
}
