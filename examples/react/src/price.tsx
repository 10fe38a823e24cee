export function Price({ cents }: { cents: number }) {
    return <strong>€{(cents / 100).toFixed(2)}</strong>;
}
