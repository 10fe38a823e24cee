export const HELP = `Usage: mockswap migrate [paths...] [--write]

Converts jest.mock, vi.mock and their kin to Mock.module, and imports of
ts-mocking-bird to imports of mockswap. It prints a diff, the calls that it
leaves and why, and a summary. It runs none of your code.

  paths        Files or folders. With none, the project's test and set-up
               files, apart from those that git ignores.
  --write      Change the files. Without it, the changes are only printed.
  -h, --help   Show this text.

Exit code: 0 when done, even with calls left; 1 if a file could not be read,
parsed or written; 2 for a wrong command line.
`;
