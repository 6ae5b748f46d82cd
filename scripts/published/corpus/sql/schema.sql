-- The tables of a small library.
CREATE TABLE books (
    id INTEGER PRIMARY KEY,
    title VARCHAR(200) NOT NULL,
    price DECIMAL(6, 2) DEFAULT 9.99
);

/* One row for each loan,
   kept for a year. */
CREATE TABLE loans (book INTEGER REFERENCES books (id), "due date" DATE);
