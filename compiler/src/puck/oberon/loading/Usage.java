package puck.oberon.loading;

import puck.oberon.types.RecordType;

/** What a client does with the items that it can reach. In doubt, the answer is yes. */
interface Usage {
  /** That of all clients together. */
  Usage ANY =
      new Usage() {
        @Override
        public boolean selects(String name) {
          return true;
        }

        @Override
        public boolean sizes(RecordType record) {
          return true;
        }

        @Override
        public boolean extend(RecordType record) {
          return true;
        }

        @Override
        public boolean refersTo(Fact fact) {
          return true;
        }
      };

  /** Whether it uses a field or method of this name, or an item written {@code Alias.name}. */
  boolean selects(String name);

  /** Whether it allocates or copies a record that it reaches only through pointers. */
  boolean sizes(RecordType record);

  boolean extend(RecordType record);

  boolean refersTo(Fact fact);
}
