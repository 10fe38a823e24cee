import { ref } from 'vue';

export function useCart() {
    return { cents: ref(Number(localStorage.getItem('cents'))) };
}
