export const hour = () => 23;
