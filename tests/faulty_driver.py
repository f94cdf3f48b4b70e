"""Somebody's own driver with faults in it, installed in a project's folder."""

from support import write

_FILES = {
    "faulty-1.dist-info/METADATA": "Metadata-Version: 2.1\nName: faulty\nVersion: 1\n",
    "faulty-1.dist-info/entry_points.txt": "[faoctl.drivers]\nfaulty = faulty:Faulty\n",
    "faulty.py": """
        import itertools, os, threading

        from faoctl.drivers.base import LinkDriver, key, keys

        READS = itertools.count()


        def fail():
            raise RuntimeError("the driver broke with " + os.environ.get("LOGIN", "nothing"))


        class Faulty(LinkDriver):
            link_schema = keys("fails", fails=key("Where."), login_env=key("A variable."))
            point_schema = keys("tag", tag=key("A tag."))

            @classmethod
            def parse_link(cls, link, fields):
                if link["fails"] == "at-once":
                    fail()
                if link["fails"] == "in-a-thread":
                    (thread := threading.Thread(target=fail)).start()
                    thread.join()
                return link["fails"]

            @classmethod
            def parse_point(cls, peer, binding, fields):
                return binding["tag"]

            def read(self, addresses, deadline):
                if self.peer == "at-length":
                    raise RuntimeError(f"read {next(READS)} failed") from OSError("and so on " * 20_000)
                fail()
        """,
}


def install(root):
    """`python -m faoctl` finds it there when that is the current folder."""
    return write(root, _FILES)
