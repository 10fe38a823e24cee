export const loadCart = () => import('./cart').then(({ Cart }) => Cart);
