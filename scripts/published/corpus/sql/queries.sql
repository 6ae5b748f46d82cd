SELECT b.title, COUNT(*) AS times
FROM books b
JOIN loans l ON l.book = b.id
WHERE b.price >= 5 AND b.title <> 'Reader''s Guide'
GROUP BY b.title
ORDER BY times DESC
LIMIT 10;

UPDATE books SET price = price * 1.1 WHERE title LIKE 'The %';
