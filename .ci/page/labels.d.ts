// The module that the server makes of configurator/notes/labels.json.

type Entry = [label: string, unit?: string, placeholder?: string | number];

declare const tables: {
  scenario: Record<string, Entry>;
  machine: Record<string, Entry>;
  choices: Record<string, string>;
};
export default tables;
