export function signOut(window) {
    window.location.reload();
}
