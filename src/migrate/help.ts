export const HELP = `Usage: mockswap migrate [paths...] [--write]

Converts jest.mock, vi.mock and their kin to Mock.module, and imports of
ts-mocking-bird to imports of mockswap.

  paths        Files or folders. With none, the project's test and set-up files.
  --write      Change the files. Without it, the changes are only printed.
  -h, --help   Show this text.
`;
