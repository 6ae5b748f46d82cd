# The books on one shelf.
class Shelf
  def initialize(books = [])
    @books = books.sort_by { |book| book[:title] }
  end

  def report(limit: 10)
    total = @books.sum { |book| book[:price] * 1.2 }
    puts "#{@books.size} books", 'in all' if total >= 0x10
    puts <<~TEXT
      At most #{limit} are shown.
    TEXT
  end
end
